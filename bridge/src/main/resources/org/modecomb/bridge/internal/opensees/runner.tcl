# Runs a user's OpenSees script, and pauses it before each analysis so that modecomb can stop it there.
# What the script does goes into a journal, whose entries the Java class JournalEntry describes.
source [file join [file dirname [info script]] stub.tcl]

namespace eval ::modecomb::held {}
namespace eval ::modecomb::runner {
    variable home [file dirname [file normalize [info script]]]
    variable journal {}
    variable scriptIsRunning 0
    variable lastAnalysisFailed 0
    variable lastPause {{} 0}
    variable prompts 0
    variable patterns {}
    # The arguments of the last "model" command.
    variable builder {}
    # The commands that are set aside while a wipe is held back.
    variable held {}

    # These may follow a wipe without starting another model.
    variable tidying {wipeAnalysis wipeReliability reset remove loadConst setTime record print printModel}
    variable harmless {version start stop logFile pset oldputs getPID getNP barrier setPrecision}
    # These draw in a window.
    variable drawing {prp vrp vup vpn viewWindow plane projection fill port display}

    # Tcl's own commands. A safe interpreter needs no Tcl library, which some installations lack.
    interp create -safe modecombBare
    variable ownCommands [concat [modecombBare eval {info commands}] [modecombBare hidden] clock]
    interp delete modecombBare
    catch {rename ::exit realExit}

    # OpenSees makes most of its commands anew with each model, so this follows "model" and "wipe".
    proc watch {} {
        variable drawing
        foreach name {model wipe recorder} {
            if {[info commands ::$name] ne "" && [info procs ::$name] eq ""} {
                catch {rename real_$name {}}
                rename ::$name real_$name
                proc ::$name {args} "::modecomb::runner::on_$name {*}\$args"
            }
        }
        foreach {name standIn} {exit exitScript quit exitScript gets getsNoInput} {
            interp alias {} ::$name {} ::modecomb::runner::$standIn
        }
        foreach name $drawing {
            if {[info procs ::$name] eq ""} {
                proc ::$name {args} {}
            }
        }
        listen enter notePattern {pattern}
        listen enter pause {analyze responseSpectrumAnalysis}
        listen enter noteSource {source}
        listen leave noteOutcome {
            load nodalLoad eleLoad sp remove integrator analysis wipeAnalysis loadConst timeSeries open constraints
            analyze eigen rayleigh modalDamping modalDampingQ damping reset region
        }
    }

    proc listen {moment listener names} {
        set call [list ::modecomb::runner::ifRunning $listener]
        foreach name $names {
            if {[info commands ::$name] ne "" && [list $moment $call] ni [trace info execution ::$name]} {
                trace add execution ::$name $moment $call
            }
        }
    }

    # modecomb's own commands are not the script's.
    proc ifRunning {listener command args} {
        variable scriptIsRunning
        if {$scriptIsRunning} {
            $listener [namespace tail [lindex $command 0]] [lrange $command 1 end] {*}[lrange $args 0 end-1]
        }
    }

    proc note {name {words {}} {stack {}}} {
        variable journal
        lappend journal [join [list $name $stack {*}$words] \x1f]
    }

    # Returns the commands that are under way in the user's own files, innermost first.
    proc stack {} {
        variable home
        set frames {}
        for {set level [info frame]} {$level > 0} {incr level -1} {
            set frame [dict merge {proc - file {}} [info frame $level]]
            set file [dict get $frame file]
            if {$file ne "" && [file dirname $file] ne $home} {
                lappend frames "[dict get $frame line] [namespace tail [dict get $frame proc]] $file"
            }
        }
        return [join $frames \x1c]
    }

    proc notePattern {name words} {
        variable patterns
        dict set patterns [lindex $words 1] [lindex $words 0]
        note $name [lrange $words 0 2]
    }

    proc noteSource {name words} {
        noteFile read [lindex $words end]
    }

    proc noteFile {access file} {
        set path [file normalize $file]
        if {[catch {info library} library] || [string first [file normalize $library]/ $path] != 0} {
            note $access [list $path]
        }
    }

    proc noteFlaggedFiles {access words} {
        foreach at [lsearch -all -regexp $words {^-(file|xml|binary)}] {
            noteFile $access [lindex $words $at+1]
        }
    }

    proc noteOutcome {name words code result} {
        variable lastAnalysisFailed
        variable patterns
        if {$name eq "analyze"} {
            set failed [expr {$code || [string trim $result] ni {0 {}}}]
            if {$failed != $lastAnalysisFailed} {
                set lastAnalysisFailed $failed
                note [expr {$failed ? "failed" : "converged"}]
            }
        } elseif {!$code} {
            switch -- $name {
                open {noteFile [expr {[regexp {^[wa]|WRONLY} [lindex $words 1]] ? "wrote" : "read"}] [lindex $words 0]}
                timeSeries {
                    note $name [lrange $words 0 1]
                    noteFlaggedFiles read $words
                }
                nodalLoad {note load $words}
                eigen {note $name [concat $words [regexp -inline {[-+\d.eE]+} [regsub {\.\d{20}} $result {& }]]] [stack]}
                rayleigh - region - modalDamping - modalDampingQ - damping - reset {note $name $words [stack]}
                default {note $name $words}
            }
            if {$name eq "remove" && [string match -nocase *pattern [lindex $words 0]]} {
                dict unset patterns [lindex $words 1]
            }
        }
    }

    proc pause {name words} {
        variable journal
        variable lastPause
        set stack [stack]
        set now [::tcl::clock::milliseconds]
        if {[llength $journal] || $stack ne [lindex $lastPause 0] || $now - [lindex $lastPause 1] > 500} {
            set lastPause [list $stack $now]
            note $name {} $stack
            handOver
        }
    }

    # Sends the journal, and serves modecomb. To stop the script it never hands back, so no catch can undo that.
    proc handOver {} {
        variable scriptIsRunning 0
        variable journal
        if {[info commands ::getPatterns] eq ""} {
            interp alias {} ::getPatterns {} ::modecomb::runner::livingPatterns
        }
        ::modecomb::stub::send stdout T[encoding convertto utf-8 [join $journal \x1d]]
        set journal {}
        if {![::modecomb::stub::serve stdin stdout]} {
            realExit 0
        }
        set scriptIsRunning 1
    }

    proc livingPatterns {} {
        variable patterns
        dict keys [dict filter $patterns script {tag type} {
            expr {$type ne "Plain" || ![catch {getLoadFactor $tag}]}
        }]
    }

    proc on_model {args} {
        variable builder
        if {[release]} {
            wipeNow
        }
        set result [uplevel #0 [list ::modecomb::runner::real_model {*}$args]]
        set builder $args
        note model $args [stack]
        watch
        return $result
    }

    proc on_recorder {args} {
        variable held
        if {[llength $held]} {
            return [afterWipe recorder {*}$args]
        }
        if {[lindex $args 0] ni {display plot}} {
            noteFlaggedFiles wrote $args
            uplevel 1 [list ::modecomb::runner::real_recorder {*}$args]
        }
    }

    # A last wipe must not happen. So it is held back, and OpenSees's commands are replaced by
    # ones that carry it out first: any of them shows that the script is going on to another model.
    proc on_wipe {args} {
        variable held
        variable ownCommands
        variable harmless
        if {[llength $held]} {
            return
        }
        # The script may go on to read its recorders' files, which this closes.
        catch {remove recorders}
        set kept [concat $ownCommands $harmless [namespace eval :: {info procs}] quit modecomb_resume]
        foreach name [namespace eval :: {info commands}] {
            if {$name ni $kept || $name eq "load"} {
                lappend held $name
                rename ::$name ::modecomb::held::$name
                interp alias {} ::$name {} ::modecomb::runner::afterWipe $name
            }
        }
    }

    proc afterWipe {name args} {
        variable tidying
        variable builder
        if {$name in $tidying} {
            return
        }
        release
        wipeNow
        # Stock OpenSees keeps its model builder through a wipe. Other builds are made to.
        if {[llength $builder]} {
            if {[info commands ::node] eq ""} {
                uplevel #0 [list ::modecomb::runner::real_model {*}$builder]
                watch
            }
            note model $builder [stack]
        }
        uplevel 1 [list $name {*}$args]
    }

    # Gives OpenSees its commands back, and returns whether a wipe was being held.
    proc release {} {
        variable held
        foreach name $held {
            # The script may have given the name to a procedure of its own since.
            if {[info procs ::$name] eq ""} {
                catch {rename ::$name {}}
                rename ::modecomb::held::$name ::$name
            } else {
                rename ::modecomb::held::$name {}
            }
        }
        set wasHeld [llength $held]
        set held {}
        return $wasHeld
    }

    proc wipeNow {} {
        variable lastAnalysisFailed 0
        variable patterns {}
        uplevel #0 ::modecomb::runner::real_wipe
        note wipe
        watch
    }

    proc exitScript {{status 0}} {
        variable callIsDue
        if {$status != 0 || $callIsDue} {
            return -code error -errorcode [list MODECOMB_EXIT $status] "it exited with status $status"
        }
        release
        handOver
    }

    # Standard input carries modecomb's requests, so a script that waits for a key gets an empty line.
    proc getsNoInput {channel args} {
        variable prompts
        if {$channel ne "stdin"} {
            return [uplevel 1 [list chan gets $channel {*}$args]]
        }
        if {[incr prompts] > 1000} {
            error "it keeps asking for input. Let it take values from --script-arg instead"
        }
        note input {} [stack]
        if {[llength $args]} {
            uplevel 1 [list set [lindex $args 0] ""]
            return -1
        }
    }

    proc runToExit {command} {
        if {[catch {uplevel #0 $command} message details] == 1
                && [dict get $details -errorcode] ne {MODECOMB_EXIT 0}} {
            set trace [dict get $details -errorinfo]
            set end [string last "\n    invoked from within\n\"[string range $command 0 6]" $trace]
            error [expr {$end < 0 ? $message : [string range $trace 0 $end]}]
        }
    }

    # Runs the script, and then the call if there is one.
    proc run {path call args} {
        variable callIsDue [expr {$call ne ""}]
        variable scriptIsRunning 1
        cd [file dirname $path]
        set ::argv0 $path
        set ::argv $args
        set ::argc [llength $args]
        watch
        runToExit [list source $path]
        if {$callIsDue} {
            set callIsDue 0
            note call
            runToExit $call
        }
        exitScript
    }

    proc resume {} {
        return -code $::modecomb::stub::leave
    }
}

interp alias {} ::modecomb_script {} ::modecomb::runner::run
interp alias {} ::modecomb_resume {} ::modecomb::runner::resume
chan configure stdin -translation binary
::modecomb::stub::serve stdin stdout
