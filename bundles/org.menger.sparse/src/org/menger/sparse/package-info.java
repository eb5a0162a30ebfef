/** The engine for large, sparse problems: first layouts, and the search among them. */
package org.menger.sparse;
