/** The views that list points, pairs, restraints and runs. */
package org.menger.ui.views.tables;
