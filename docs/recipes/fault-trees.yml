# Expects the packages of the galileo tool in the folder `packages`; point --source at your feed if they are kept there.
name: Fault trees
on: [push, pull_request]
jobs:
  trees:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet tool install GalileoTools.Cli --source packages --global
      - run: galileo check trees
      - run: galileo reduce trees -o reduced --check
      - run: galileo verify trees reduced
