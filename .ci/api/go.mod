module github.com/blossom/blossom/ci/api

go 1.26.0

require golang.org/x/exp v0.0.0-20261009195045-ca0d7ba23607

require golang.org/x/tools v0.51.0 // indirect
