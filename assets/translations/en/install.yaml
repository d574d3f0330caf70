install.crashed: "An error has ended Bogenschnell. Please start it again. If you report the error, pass on this file:"
