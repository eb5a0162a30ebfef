/**
 * What the editor holds: the picture with its choices and tools, and the sheet of a typed problem.
 */
package org.menger.ui.pane;
