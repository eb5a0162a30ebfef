/** The handlers that write the shown run to a file. */
package org.menger.ui.handlers.exports;
