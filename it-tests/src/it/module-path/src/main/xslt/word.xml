<word>depth</word>
