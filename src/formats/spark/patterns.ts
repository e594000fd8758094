export const SPARK_BRANCH = /^[:| ]*[:+]- (?=\S)/;
