/** The one entry point: {@link org.menger.api.Menger} solves a problem and judges the answer. */
package org.menger.api;
