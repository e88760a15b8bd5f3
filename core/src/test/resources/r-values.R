# Writes r-values.csv from the synthetic examples/predictions.csv, with the R packages survey and pROC.
# From the project's root: Rscript core/src/test/resources/r-values.R
suppressMessages({library(survey); library(pROC)})
d <- read.csv("examples/predictions.csv")
n <- length(unique(d$patient))
cells <- c("tp", "fp", "fn", "tn")
for (model in c("small", "large")) {
  ill <- d$truth == "ill"; said <- d[[model]] == "ill"
  d[paste0(model, cells)] <- 0 + cbind(ill & said, !ill & said, ill & !said, !ill & !said)
}
plain <- svydesign(~patient, weights = ~1, data = d)
jack <- as.svrepdesign(plain, type = "JK1", mse = TRUE)
formulas <- list(
  "accuracy" = quote((tp + tn) / (tp + fp + fn + tn)),
  "sensitivity" = quote(tp / (tp + fn)),
  "specificity" = quote(tn / (tn + fp)),
  "precision" = quote(tp / (tp + fp)),
  "npv" = quote(tn / (tn + fn)),
  "f1" = quote(2 * tp / (2 * tp + fp + fn)),
  "macro-f1" = quote(tp / (2 * tp + fp + fn) + tn / (2 * tn + fp + fn)),
  "balanced-accuracy" = quote((tp / (tp + fn) + tn / (tn + fp)) / 2),
  "mcc" = quote((tp * tn - fp * fn) / sqrt((tp + fp) * (tp + fn) * (tn + fp) * (tn + fn))),
  "kappa" = quote(2 * (tp * tn - fp * fn) / ((tp + fp) * (fp + tn) + (tp + fn) * (fn + tn))))
of <- function(f, model) do.call(substitute, list(f, setNames(lapply(paste0(model, cells), as.name), cells)))
columns <- reformulate(c(paste0("small", cells), paste0("large", cells)))
lines <- "metric,of,estimate,sandwich,jackknife"
add <- function(...) lines <<- c(lines, sprintf("%s,%s,%.15g,%.15g,%.15g", ...))
for (name in names(formulas)) {
  small <- of(formulas[[name]], "small")
  targets <- list(small = small, difference = call("-", call("(", small), call("(", of(formulas[[name]], "large"))))
  for (target in names(targets)) {
    linear <- svycontrast(svytotal(columns, plain), targets[[target]])
    left <- svycontrast(svytotal(columns, jack, return.replicates = TRUE), targets[[target]])
    # survey multiplies the sandwich variance by n / (n - 1), and the paper does not.
    add(name, target, coef(linear), SE(linear) * sqrt((n - 1) / n), SE(left))
  }
}
area <- function(rows, score) as.numeric(auc(d$truth[rows], d[[score]][rows], levels = c("well", "ill"), direction = "<"))
areas <- list(small = function(rows) area(rows, "small_score"),
              difference = function(rows) area(rows, "small_score") - area(rows, "large_score"))
for (target in names(areas)) {
  left <- withReplicates(jack, function(weights, data) areas[[target]](weights > 0))
  add("auc", target, coef(left), NA_real_, SE(left))
}
writeLines(lines, "core/src/test/resources/r-values.csv")
