# Runs a user's OpenSees script so that its model is still there afterwards.
source [file join [file dirname [info script]] stub.tcl]

namespace eval ::modecomb::runner {
    variable wipeIsDue 0
    variable patterns {}
    variable lastAnalysisFailed 0

    # OpenSees makes most of its commands anew with each model, so this follows "model" and "wipe".
    proc watch {} {
        foreach name {model wipe} {
            if {[info commands ::$name] ne "" && [info procs ::$name] eq ""} {
                catch {rename real_$name {}}
                rename ::$name real_$name
                proc ::$name {args} "::modecomb::runner::on_$name {*}\$args"
            }
        }
        foreach {name standIn} {exit stop quit stop gets getsNoInput} {
            interp alias {} ::$name {} ::modecomb::runner::$standIn
        }
        foreach {name moment listener} {pattern enter notePattern analyze leave noteAnalysis} {
            if {[info commands ::$name] ne "" && [trace info execution ::$name] eq ""} {
                trace add execution ::$name $moment ::modecomb::runner::$listener
            }
        }
    }

    proc on_wipe {args} {
        # The script may go on to read its recorders' files, which this closes.
        catch {remove recorders}
        variable wipeIsDue 1
        return
    }

    proc on_model {args} {
        variable wipeIsDue
        if {$wipeIsDue} {
            set wipeIsDue 0
            variable lastAnalysisFailed 0
            variable patterns {}
            uplevel #0 ::modecomb::runner::real_wipe
            watch
        }
        set result [uplevel #0 [list ::modecomb::runner::real_model {*}$args]]
        watch
        return $result
    }

    proc notePattern {command operation} {
        variable patterns
        dict set patterns [lindex $command 2] [lindex $command 1]
    }

    proc noteAnalysis {command code result operation} {
        variable lastAnalysisFailed [expr {$code || [string trim $result] ni {0 {}}}]
    }

    proc livingPatterns {} {
        variable patterns
        dict keys [dict filter $patterns script {tag type} {
            expr {$type ne "Plain" || ![catch {getLoadFactor $tag}]}
        }]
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

    # Returns 1 if the script ends on an analysis that failed, else 0.
    proc run {path} {
        cd [file dirname $path]
        set ::argv0 $path
        set ::argv {}
        set ::argc 0
        watch
        if {[catch {uplevel #0 [list source $path]} message details] == 1
                && [dict get $details -errorcode] ne {MODECOMB_EXIT 0}} {
            set trace [dict get $details -errorinfo]
            set end [string last "\n    invoked from within\n\"source " $trace]
            error [expr {$end < 0 ? $trace : [string range $trace 0 $end]}]
        }
        if {[info commands ::getPatterns] eq ""} {
            interp alias {} ::getPatterns {} ::modecomb::runner::livingPatterns
        }
        return $::modecomb::runner::lastAnalysisFailed
    }
}

interp alias {} ::modecomb_script {} ::modecomb::runner::run
chan configure stdin -translation binary
::modecomb::stub::serve stdin stdout
