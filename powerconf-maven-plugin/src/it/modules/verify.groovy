def builds = new File(basedir, 'build.log').text.replace(basedir.path + '/', '').split('Scanning for projects').tail()

assert builds[0].contains('lib/src/main/resources/lib/water.yml fits Material')
assert builds[0].contains('left/src/main/resources/tank.yml fits Tank')
assert builds[0].contains('left/src/test/resources/trial.yml fits Trial')
assert builds[0].contains('shared/cold.yml:1:1: error: /material: nothing melts below absolute zero')
assert builds[0] =~ /left \.+ SUCCESS/
assert !builds[0].contains('not marked as thread-safe') && !builds[0].contains('@threadSafe')
