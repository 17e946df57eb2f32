<word>booted</word>
