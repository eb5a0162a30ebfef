/** The perspective, its commands, and what opens files in it. */
package org.menger.ui;
