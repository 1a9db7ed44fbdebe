package ifneeded modecomb 0.1.0 [list source [file join $dir modecomb.tcl]]
