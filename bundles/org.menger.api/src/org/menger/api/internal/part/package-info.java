/** A problem as connected parts, and the way from their layouts back to the user's frame. */
package org.menger.api.internal.part;
