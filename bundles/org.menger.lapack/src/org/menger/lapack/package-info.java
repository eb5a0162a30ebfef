/** OpenBLAS behind the core's linear algebra interface. */
package org.menger.lapack;
