' Something of every kind that a workfile holds. version-1.pool was saved after these commands.
import "grunfeld.csv"
genr 投資 = log(inv)
genr growth = dlog(inv)
genr up = growth > 0
genr ticker = firm
genr size = @mean(value) > 1000
genr stock = capital
genr spare = sqrt(value)
label inv "Gross investment, <1947> $ & ¥"
set ticker "GM" 1935 "=1+1", growth "US" 1940 NA
pool firms
pool three GM GE CH
equation fixed.ls(cx=f) inv c value capital
fixed.fixedtest
fixed.wald value + capital = 0.45
equation random.ls(cx=r, rancalc=wh, cov=cxcluster) inv c value capital
random.rcomptest
equation means.between inv c value capital
equation changes.ls(diff) inv value capital
equation serial.ls inv c value ar(1)
equation specific.ls(wgt=cxdiag) inv c value @cxreg capital
equation twostage.tsls(cx=f) inv c value @inst c capital value(-1)
equation hsiao.tsls(ah) 投資 投資(-1) value
equation bond.gmm(collapse) 投資 投資(-1) value @inst @dyn(投資, -2, -4) value
equation blundell.gmm(system, collapse, steps=2) 投資 c 投資(-1) @inst @dyn(投資, -2, -3)
blundell.wald c(1) = 1
equation taylor.htaylor inv c value capital size @endog size
equation pooled.probit up c dlog(value)
equation conditional.logit(cx=f) up dlog(value)
equation mixed.logit(cx=r) up c dlog(value)
three.ls(f,w) inv? value? capital?
equation edited.ls inv c stock
equation orphan.ls inv c spare
set stock "GM" 1940 0
delete spare
smpl 1937 1952 if value > 100
equation recent.ls(cx=f, per=f, conv=stata) inv c value
describe(c) inv
scat value inv
uroot(lag=1) value
compare(t) fixed random
scalar third = 1 / 3
scalar unknown = na
%title = "Grunfeld’s firms"
vector slopes = fixed.@coefs
matrix spread = fixed.@cov
table(2, 2) summary
setcell(summary, 1, 1, "Slope", "c")
setcell(summary, 3, 2, slopes(2), "r", 3)
setline(summary, 2)
setcolwidth(summary, 1, 18)
