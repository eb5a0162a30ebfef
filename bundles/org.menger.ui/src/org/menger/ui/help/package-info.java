/**
 * The manual inside the product. It shows the pages of docs/, and needs neither a browser nor the
 * network.
 */
package org.menger.ui.help;
