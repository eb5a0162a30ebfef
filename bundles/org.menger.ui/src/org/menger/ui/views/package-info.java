/** The views around the editor. Each shows the project of the active editor. */
package org.menger.ui.views;
