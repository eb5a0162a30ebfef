/** An Eclipse that knows Menger only by the identifiers in its plugin.xml. */
package org.menger.host;
