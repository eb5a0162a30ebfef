/**
 * The handlers that add to a project: anchors, a floor plan, restraints and what to compare with.
 */
package org.menger.ui.handlers.inputs;
