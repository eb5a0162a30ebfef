/** The data D as the methods take it: rescaled, filled in, and compared with a layout. */
package org.menger.embed.data;
