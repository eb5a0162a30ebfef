/** First layouts of a network, each from the distances alone. */
package org.menger.sparse.start;
