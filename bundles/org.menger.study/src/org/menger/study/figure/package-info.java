/** What all pictures are made of, and the media of SVG and PNG. Nothing here knows of a job. */
package org.menger.study.figure;
