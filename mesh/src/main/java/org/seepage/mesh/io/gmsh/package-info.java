/** Gmsh's MSH format, versions 2.2, 4.0 and 4.1, as text and binary. */
@NullMarked
package org.seepage.mesh.io.gmsh;

import org.jspecify.annotations.NullMarked;
