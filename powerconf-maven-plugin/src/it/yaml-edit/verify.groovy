def builds = new File(basedir, 'build.log').text.replace(basedir.path + '/', '').split('Scanning for projects').tail()

assert builds[0].contains('Compiling 1 source file')
assert builds[0].contains('src/main/resources/beam.yml fits Beam: 2 instances')
assert builds[1].contains('fits Beam')
builds.tail().each { assert it.contains('Nothing to compile') }
assert builds[2].contains('[ERROR] src/main/resources/beam.yml:2:1: error: /beam: the origin is 2.0 m away')
assert builds[3].contains('Config files are not checked')
assert builds[4].contains('beam.yml:2:3: error: /beam/origin: Vectors.read failed')
assert builds[4].contains('beam.yml:3:9: error: /beam/rays: expected a whole number, got 0.5')
