/**
 * What an engineer lays over a site: its floor plan, its anchors and the error to expect from them.
 */
package org.menger.study.site;
