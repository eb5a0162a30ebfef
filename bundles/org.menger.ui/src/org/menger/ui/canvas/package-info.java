/** The geometry canvas. It draws into its own pixel buffer, so it needs no OpenGL. */
package org.menger.ui.canvas;
