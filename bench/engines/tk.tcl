# Runs commands on a text widget that is never shown. A request is a line of base 64, which holds a list of commands.
# The answer is a line with their time in microseconds, and the last result in base 64.
wm withdraw .

proc cpuMicroseconds {} {
    if {[catch {open /proc/self/schedstat} file]} {return [clock microseconds]}
    set nanoseconds [lindex [read $file] 0]
    close $file
    expr {$nanoseconds / 1000}
}

proc findAll {args} {
    set ::found [.t search -all -count ::lengths {*}$args 1.0 end]
}

proc replaceAll {literal replacement} {
    set length [string length $literal]
    .t edit separator
    foreach index [lreverse [findAll -exact $literal]] {.t replace $index $index+${length}c $replacement}
    .t edit separator
}

proc indices {args} {
    lmap name $args {.t index $name}
}

proc serve {} {
    while {[gets stdin request] >= 0} {
        set commands [binary decode base64 $request]
        # Parsing is not timed.
        foreach command $commands {llength $command}
        set result {}
        set start [cpuMicroseconds]
        foreach command $commands {set result [{*}$command]}
        puts "[expr {[cpuMicroseconds] - $start}] [binary encode base64 $result]"
        flush stdout
    }
}

if {[catch serve message]} {puts stderr $message}
exit
