/**
 * Dense and iterative linear algebra. Blocks of vectors are matrices with one vector in each row.
 */
package org.menger.core.internal.linear;
