/** Lists, groupings and indices of primitives, without boxing. */
package org.menger.core.internal.collections;
