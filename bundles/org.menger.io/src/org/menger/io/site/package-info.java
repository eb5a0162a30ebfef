/**
 * What ties distances to a place: anchors as users give them, units, the earth and moving devices.
 * It is shared by Menger's front ends, and is not promised to others.
 */
package org.menger.io.site;
