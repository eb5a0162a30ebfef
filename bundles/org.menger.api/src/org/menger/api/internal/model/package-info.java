/** Models of values that are not lengths, each with its own search and its own findings. */
package org.menger.api.internal.model;
