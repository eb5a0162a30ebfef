/** Bridges from the public types to the flat ones that the solver works on. */
package org.menger.core.internal.access;
