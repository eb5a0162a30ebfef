/** The other ways in which a large piece can hang on its thin neck. */
package org.menger.sparse.lobe;
