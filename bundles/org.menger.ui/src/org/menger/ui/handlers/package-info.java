/**
 * The commands of the menus, the toolbar and the keys. They gather input and hand it to the editor.
 */
package org.menger.ui.handlers;
