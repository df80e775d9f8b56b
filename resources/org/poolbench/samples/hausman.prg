' The Hausman test by hand: weighted fixed effects against random effects.
' It reads grunfeld.pool from its own folder. To use it on other data,
' change the workfile and the two lines that estimate.

load grunfeld
pool firms

' With f there is no C, so every coefficient is a slope.
firms.ls(f,w) inv? value? capital?
vector b_fixed = firms.@coefs
matrix v_fixed = firms.@cov
!k = @rows(b_fixed)

' With r, C comes first and is cut away.
firms.ls(r) inv? value? capital?
vector b_random = @subextract(firms.@coefs, 2, 1, !k + 1, 1)
matrix v_random = @subextract(firms.@cov, 2, 2, !k + 1, !k + 1)

vector gap = b_fixed - b_random
matrix form = @transpose(gap) * _
    @inverse(v_fixed - v_random) * gap

if form(1, 1) >= 0 then
  table(5, 2) result
  setcolwidth(result, 1, 22)
  setcell(result, 1, 1, "Hausman test", "l")
  setline(result, 2)
  setcell(result, 3, 1, "Chi-square", "l")
  setcell(result, 3, 2, form(1, 1), "r")
  setcell(result, 4, 1, "Degrees of freedom", "l")
  setcell(result, 4, 2, !k, "r")
  setcell(result, 5, 1, "p-value", "l")
  setcell(result, 5, 2, 1 - @cchisq(form(1, 1), !k), "r")
  show result
else
  statusline The statistic is negative, so the test gives no verdict. Try (f) in place of (f,w).
endif
