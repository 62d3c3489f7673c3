/** Not module decoy {}. */
module shop {}
