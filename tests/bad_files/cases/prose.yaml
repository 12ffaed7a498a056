Hook for 7 kN, to be checked.
