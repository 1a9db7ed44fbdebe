# Forwards commands from modecomb to OpenSees. The Java class Commands describes the messages.
# It uses "chan", because OpenSees replaces "puts".
namespace eval ::modecomb::stub {
    variable mark "\x01modecomb\x02"

    # A command that ends with this return code gets no reply, and makes "serve" return 1.
    variable leave 5

    # Answers requests until an empty one, or the end of the stream, and then returns 0.
    proc serve {source sink} {
        variable mark
        variable leave
        set headLength [expr {[string length $mark] + 4}]
        while {[binary scan [chan read $source $headLength] x[string length $mark]i length] && $length} {
            set code [catch {answer [chan read $source $length]} reply]
            if {$code == $leave} {
                return 1
            }
            send $sink [expr {$code ? "E[encoding convertto utf-8 $reply]" : $reply}]
        }
        return 0
    }

    proc send {sink reply} {
        variable mark
        chan configure $sink -translation binary
        chan puts -nonewline $sink $mark[binary format i [string length $reply]]$reply
        chan flush $sink
    }

    proc answer {request} {
        binary scan $request i length
        set offset [expr {4 + $length}]
        set text [encoding convertfrom utf-8 [string range $request 4 $offset-1]]
        set calls [lassign [split $text \x1e] wanted]
        set expanded {}
        foreach call $calls {
            lappend expanded [expand $call $request offset]
        }
        set commands [lindex $expanded 0]
        if {[llength $expanded] > 1} {
            set body [join [concat {*}[lrange $expanded 1 end]] \n]
            set commands [list [linsert [lindex $commands 0] end $body]]
        }
        set results {}
        foreach command $commands {
            lappend results [uplevel #0 $command]
        }
        if {$wanted eq "N"} {
            return [numbers $results]
        }
        return T[encoding convertto utf-8 [join $results \x1e]]
    }

    # Returns a command for each row of a call.
    proc expand {call request offsetName} {
        upvar 1 $offsetName offset
        set fields [lassign [split $call \x1f] name rows]
        if {!$rows} {
            return {}
        }
        set commands [lrepeat $rows [list $name]]
        foreach field $fields {
            switch -- $field {
                I {binary scan $request @${offset}i$rows column; incr offset [expr {4 * $rows}]}
                D {binary scan $request @${offset}q$rows column; incr offset [expr {8 * $rows}]}
                default {set column [lrepeat $rows [string range $field 1 end]]}
            }
            set longer {}
            foreach command $commands value $column {
                lappend longer [lappend command $value]
            }
            set commands $longer
        }
        return $commands
    }

    proc numbers {results} {
        set counts {}
        set values {}
        foreach result $results {
            if {[catch {binary format q* $result} packed]} {
                # OpenSees prints 20 decimals in 35 columns, so large numbers run together.
                set packed [binary format q* [regsub -all {\.\d{20}} $result {& }]]
            }
            lappend counts [expr {[string length $packed] / 8}]
            append values $packed
        }
        return N[binary format i* $counts]$values
    }
}
