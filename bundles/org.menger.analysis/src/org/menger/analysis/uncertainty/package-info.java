/** How errors of the measurements carry over to the layout. */
package org.menger.analysis.uncertainty;
