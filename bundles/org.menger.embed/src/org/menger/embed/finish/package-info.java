/** A descent in coordinates that ends EMBED where weights differ. It is not in the paper. */
package org.menger.embed.finish;
