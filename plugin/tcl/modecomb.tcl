# Response spectrum analysis of the model that an OpenSees Tcl script has built:
#
#     package require modecomb
#     set peaks [modecomb::run -length-unit m -spectrum ec8:type=1,ground=B,ag=0.3]
#     dict get $peaks base/fx
#
# Options are those of the command line, with one dash or two.
package require Tcl 8.5

namespace eval ::modecomb {
    variable folder [file dirname [file normalize [info script]]]

    # The command that starts modecomb. Empty means the one beside this package, or on the path.
    variable program {}

    # Returns the peak of each response, or a list of them where several rules are given.
    proc run {args} {
        set peaks {}
        foreach row [table run {*}$args] {
            dict lappend peaks [dict get $row response] [dict get $row peak]
        }
        return $peaks
    }

    proc modes {args} {
        return [table modes {*}$args]
    }

    # Runs any command, and returns its rows, each a dict. Without -model, it reads the model in memory.
    proc table {command args} {
        set arguments [list $command --format csv]
        foreach word $args {
            lappend arguments [regsub {^-([a-z])} $word {--\1}]
        }
        set scratch [Scratch]
        set failed [catch {Execute $arguments $scratch} result details]
        file delete -force $scratch
        if {$failed} {
            return -code error -errorcode [dict get $details -errorcode] $result
        }
        return [Rows $result]
    }

    proc Execute {arguments scratch} {
        set live [expr {[lindex $arguments 0] in {run modes assess} && [lsearch -regexp $arguments {^--model(=|$)}] < 0}]
        if {$live} {
            set standIn [file join $scratch model-in-memory.tcl]
            close [open $standIn w]
            lappend arguments --model $standIn --source-option live=true
        }
        foreach word $arguments {
            if {[regexp {^([<>|&]|2>)} $word]} {
                error "Tcl would take '$word' for a redirection: join it to its option, as in -select=$word"
            }
        }
        set log [file join $scratch stderr]
        set pipe [open |[list {*}[Program] {*}$arguments 2> $log] r+]
        chan configure $pipe -translation binary
        if {$live} {
            Serve $pipe
        }
        set output [encoding convertfrom utf-8 [chan read $pipe]]
        set failed [catch {close $pipe} problem]
        Report $log $failed $problem
        return $output
    }

    # modecomb first sends the code that speaks its protocol, then the commands, then the results.
    proc Serve {pipe} {
        set seen ""
        while {![string match "*\x01modecomb\x02" $seen] && ![chan eof $pipe]} {
            append seen [chan read $pipe 1]
        }
        if {[binary scan [chan read $pipe 4] i length]} {
            Say "warning: Tcl cannot fork, so modecomb works on your model itself: it removes the recorders and the\
                analysis, holds all loads as they are, and sets velocities to zero. Define them again to go on"
            uplevel #0 [encoding convertfrom utf-8 [chan read $pipe $length]]
            stub::serve $pipe $pipe
        }
    }

    proc Report {log failed problem} {
        set file [open $log]
        chan configure $file -encoding utf-8
        set said [string trimright [chan read $file]]
        close $file
        set error [string first "\nerror: " "\n$said"]
        set notes [expr {$error < 0 ? $said : [string range $said 0 $error-2]}]
        if {$notes ne ""} {
            Say $notes
        }
        if {$failed} {
            error [expr {$error < 0 ? $problem : [string range $said $error+7 end]}] {} MODECOMB
        }
    }

    proc Say {text} {
        chan puts stderr $text
    }

    proc Program {} {
        variable folder
        variable program
        if {$program ne ""} {
            return $program
        }
        if {$::tcl_platform(platform) eq "windows"} {
            set script [lindex [glob -nocomplain -directory [file join $folder .. bin] modecomb.{bat,cmd}] 0]
            return [expr {$script eq "" ? "modecomb" : [list $script]}]
        }
        # In a release, and in a checkout. A wheel does not keep a script's right to execute.
        foreach script [list [file join $folder .. bin modecomb] [file join $folder .. .. modecomb]] {
            if {[file isfile $script]} {
                return [list sh $script]
            }
        }
        return modecomb
    }

    proc Scratch {} {
        set parent /tmp
        foreach variable {TEMP TMPDIR} {
            if {[info exists ::env($variable)]} {
                set parent $::env($variable)
            }
        }
        set scratch [file join $parent modecomb-[pid]-[clock microseconds]]
        file mkdir $scratch
        if {$::tcl_platform(platform) eq "unix"} {
            file attributes $scratch -permissions 0700
        }
        return $scratch
    }

    proc Rows {csv} {
        set rows {}
        set cells {}
        foreach {match quoted plain end} [regexp -all -inline {(?:"((?:[^"]|"")*)"|([^,"\r\n]*))(,|\r?\n)} $csv] {
            lappend cells [string map {\"\" \"} $quoted]$plain
            if {$end eq ","} {
                continue
            }
            if {![info exists header]} {
                set header $cells
            } else {
                set row {}
                foreach name $header cell $cells {
                    dict set row $name $cell
                }
                lappend rows $row
            }
            set cells {}
        }
        return $rows
    }
}

package provide modecomb 0.1.0
