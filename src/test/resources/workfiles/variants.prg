' The options, tests and results that everything.prg lacks. version-1-variants.pool was saved after these commands.
import "grunfeld-gaps.csv"
genr up = dlog(inv) > 0
genr size = @mean(value) > 1000
genr third = @recode(year < 1941, 1, @recode(year < 1948, 2, 3))
equation twoway.ls(cx=r, per=r) inv c value capital
equation half.ls(cx=f, per=r, rancalc=wk) inv c value capital
equation nerlove.ls(cx=r, rancalc=nerlove, conv=stata) inv c value capital size
equation wooldridge.ls(cx=r, rancalc=wooldridge, cov=perwhite) inv c value
equation iterated.ls(cx=f, wgt=cxdiag, iter=seq) inv c value capital
equation sur.ls(wgt=perdiag, cov=cxsur) inv c value
equation kraay.ls(cx=f, cov=dk, lag=2, nodf) inv c value size @expand(third, @dropfirst)
equation both.ls(b, cov=bothcluster, smpl="1938 1953", units="GM US GE CH WH") inv c log(value) value^2
equation yearly.ls(cov=stackedwhite) inv c value @perreg capital
equation letters.ls(r, h) inv? value?
equation changes.ls(diff, per=f, cov=cxcluster) inv value
equation means.between(conv=stata, cov=stackedwhite) inv c value
equation twostage.tsls(cx=r, conv=stata) inv c value @inst capital value(-1)
equation hsiao.tsls(ah, cov=cxcluster) log(inv) log(value)
equation bond.gmm(per=f, smpl="1950 1954", collapse, cov=ordinary) log(inv) log(inv(-1)) @inst @dyn(log(inv), -2, -4)
equation blundell.gmm(system, collapse) log(inv) c log(inv(-1)) log(value) @inst @dyn(log(inv), -2, -3) log(value)
equation taylor.htaylor(cov=cxcluster) inv c value capital size @endog value
equation plain.logit(cov=cxcluster) up c dlog(value)
equation mixed.probit(cx=r) up c dlog(value)
equation tested.ls(cx=f) inv c value capital
fixedtest
rcomptest(level=0.1)
ranhaus
ranhaus(aux)
pooltest
wald c(2) / c(3) = 1
testadd @trend
testdrop capital
cdtest
serialtest
hettest
normtest
vif
describe inv value
cor inv value capital
missing
line(m) inv
boxplot(t) value
hist capital
hausman tested nerlove
choose inv value capital
uroot(exog=trend) log(value)
compare tested bond plain
