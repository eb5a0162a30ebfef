/**
 * The workbench. This package holds its identifiers. Each of the others uses only those after it:
 * views, handlers, editor, widgets, and then canvas and model.
 */
package org.menger.ui;
