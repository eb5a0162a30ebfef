/** Examines a solved problem, and states what it finds. */
package org.menger.api.internal.examine;
