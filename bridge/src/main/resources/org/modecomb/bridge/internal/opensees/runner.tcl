# Runs a user's OpenSees script so that its model is still there afterwards.
source [file join [file dirname [info script]] stub.tcl]

namespace eval ::modecomb::runner {
    variable wipeIsDue 0
    variable patterns {}

    # OpenSees makes most of its commands anew with each model, so this follows every "model".
    proc watch {args} {
        if {[info commands ::wipe] ne "" && [info procs ::wipe] eq ""} {
            catch {rename ::modecomb::runner::realWipe {}}
            rename ::wipe ::modecomb::runner::realWipe
            proc ::wipe {args} {
                # The script may go on to read its recorders' files, which this closes.
                catch {remove recorders}
                set ::modecomb::runner::wipeIsDue 1
                return
            }
        }
        if {[info commands ::pattern] ne "" && [trace info execution ::pattern] eq ""} {
            trace add execution ::pattern enter ::modecomb::runner::notePattern
        }
    }

    proc wipeIfDue {args} {
        variable wipeIsDue
        variable patterns
        if {$wipeIsDue} {
            set wipeIsDue 0
            set patterns {}
            realWipe
        }
    }

    proc notePattern {command operation} {
        variable patterns
        lappend patterns [lindex $command 2]
    }

    proc livingPatterns {} {
        variable patterns
        set living {}
        foreach tag [lsort -unique $patterns] {
            if {![catch {getLoadFactor $tag}]} {
                lappend living $tag
            }
        }
        return $living
    }

    proc stop {{status 0}} {
        return -code error -errorcode [list MODECOMB_EXIT $status] "it exited with status $status"
    }

    # Standard input carries modecomb's requests, so a script that waits for a key must not read it.
    proc getsNoInput {channel args} {
        if {$channel ne "stdin"} {
            return [uplevel 1 [list chan gets $channel {*}$args]]
        }
        if {[llength $args]} {
            uplevel 1 [list set [lindex $args 0] ""]
            return -1
        }
    }

    proc run {path} {
        cd [file dirname $path]
        set ::argv0 $path
        set ::argv {}
        set ::argc 0
        watch
        trace add execution ::model enter ::modecomb::runner::wipeIfDue
        trace add execution ::model leave ::modecomb::runner::watch
        foreach {name standIn} {exit stop quit stop gets getsNoInput} {
            interp alias {} ::$name {} ::modecomb::runner::$standIn
        }
        if {[catch {uplevel #0 [list source $path]} message details] == 1
                && [dict get $details -errorcode] ne {MODECOMB_EXIT 0}} {
            set trace [dict get $details -errorinfo]
            set end [string last "\n    invoked from within\n\"source " $trace]
            error [expr {$end < 0 ? $trace : [string range $trace 0 $end]}]
        }
        if {[info commands ::getPatterns] eq ""} {
            interp alias {} ::getPatterns {} ::modecomb::runner::livingPatterns
        }
    }
}

interp alias {} ::modecomb_script {} ::modecomb::runner::run
chan configure stdin -translation binary
::modecomb::stub::serve stdin stdout
