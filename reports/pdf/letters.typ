// Sets letters under PDF/A, which fails if no font has one of them.
#set document(date: datetime(year: 2000, month: 1, day: 1))
#sys.inputs.letters
