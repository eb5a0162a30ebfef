/** The stand-alone application: a window, its menus and its branding around the plug-in. */
package org.menger.app;
