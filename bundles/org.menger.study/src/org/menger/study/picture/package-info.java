/** What pictures of a result share, on screen or in SVG: colours, ticks, bonds and ellipses. */
package org.menger.study.picture;
