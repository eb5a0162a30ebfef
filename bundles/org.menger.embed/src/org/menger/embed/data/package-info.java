/** The data D as the methods take it: rescaled, and compared with a layout. */
package org.menger.embed.data;
